<script>
  import { describeRoute } from '../../../../tooling/adapter-tests';
  import { route } from '../../src/index';
</script>

<p>{describeRoute($route)}</p>
