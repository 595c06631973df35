<script lang="ts">
  import { Link } from '@inertiajs/svelte';
  import { route } from 'ziggy-js/svelte';
  import PageHeading from '../PageHeading.svelte';
</script>

<PageHeading title="Account" />
<Link href={$route('inertia.member.account', { tab: 'billing' })}>Billing</Link>
