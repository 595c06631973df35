export * from '@ziggy/react';
