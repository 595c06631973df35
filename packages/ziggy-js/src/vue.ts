export * from '@ziggy/vue';
