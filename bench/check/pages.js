// Source files like those of an Inertia app, of about 4 kB each.
const repeat = (items, write) => items.map(write).join('\n');

const script = (links) => `
import { router } from '@inertiajs/core';
import { formatDate, formatMoney } from '@/lib/format';

interface Row { id: number; title: string; total: number; createdAt: string; tags?: string[] }
const rows: Row[] = [];
${repeat(
  links,
  (link, index) => `
async function open${index}(row: Row, search = ''): Promise<void> {
  const tags = (row.tags ?? []).filter((tag) => tag.includes(search)).map((tag) => \`#\${tag}\`);
  if (tags.length > ${index} && !confirm('Open ' + row.title + '?')) return;
  router.visit(${link}, { data: { tags, page: 1 }, preserveScroll: true });
}`,
)}
`;

const classes = 'flex items-center gap-2 rounded-md px-4 py-2 text-sm text-gray-700 hover:bg-gray-100';

export const pages = {
  vue: (links) => `<script setup lang="ts">${script(links)}</script>
<template>
${repeat(
  links,
  (link, index) => `  <section v-for="row in rows" :key="row.id" class="${classes}">
    <a v-if="row.total > 0" :href="${link}" @click.prevent="open${index}(row)">{{ row.title }}</a>
    <p v-else class="${classes}">{{ formatDate(row.createdAt) }}: {{ formatMoney(row.total) }}</p>
  </section>`,
)}
</template>
`,
  tsx: (links) => `${script(links)}
export default function Page() {
  return <>
${repeat(
  links,
  (link, index) => `    {rows.map((row) => <section key={row.id} className="${classes}">
      {row.total > 0 ? <a href={${link}} onClick={() => open${index}(row)}>{row.title}</a>
        : <p className="${classes}">{formatDate(row.createdAt)}: {formatMoney(row.total)}</p>}
    </section>)}`,
)}
  </>;
}
`,
  svelte: (links) => `<script lang="ts">${script(links)}</script>
${repeat(
  links,
  (link, index) => `{#each rows as row (row.id)}<section class="${classes}">
  {#if row.total > 0}<a href={${link}} onclick={() => open${index}(row)}>{row.title}</a>
  {:else}<p class="${classes}">{formatDate(row.createdAt)}: {formatMoney(row.total)}</p>{/if}
</section>{/each}`,
)}
`,
};

/** A call that gives each parameter of a route a value. */
export function linkTo(name, { uri, domain }) {
  const parameters = `${domain ?? ''}/${uri}`.match(/(?<=\{)\w+/g) ?? [];
  return `route('${name}', { ${parameters.map((parameter) => `${parameter}: row.id`).join(', ')} })`;
}
