'use client';

import { traceRender } from '@/blog/probe';
import { useParams } from 'next/navigation';
import { useRoute } from 'ziggy-js/react';

export default function CommentPage() {
  const route = useRoute();
  traceRender('comment', route, useParams());

  return <h1>Comment {route.routeParams.comment}</h1>;
}
