'use client';

export * from '@ziggy/react';
