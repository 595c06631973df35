import { config, routerPath } from '@ziggy/blog';
import type { Component } from 'vue';
import { createRouter, createWebHistory, type RouteRecordRaw } from 'vue-router';
import type { ValidRouteName } from 'ziggy-js';
import AboutPage from './pages/AboutPage.vue';
import ArchivePage from './pages/ArchivePage.vue';
import CommentPage from './pages/CommentPage.vue';
import HomePage from './pages/HomePage.vue';
import NotFoundPage from './pages/NotFoundPage.vue';
import PostPage from './pages/PostPage.vue';
import PostsPage from './pages/PostsPage.vue';

/** A Laravel route as vue-router writes it, with its `where`s: `/archive/:year([0-9]{4})?`. */
function page(name: ValidRouteName, component: Component): RouteRecordRaw {
  const { wheres = {} } = config.routes[name]!;
  const path = routerPath(name).replace(/:(\w+)/g, (all, key) =>
    wheres[key] ? `${all}(${wheres[key]})` : all,
  );
  return { name, path, component };
}

export const router = createRouter({
  history: createWebHistory(import.meta.env.BASE_URL),
  routes: [
    page('home', HomePage),
    page('posts.index', PostsPage),
    page('posts.show', PostPage),
    page('posts.comments.show', CommentPage),
    page('archive', ArchivePage),
    page('about', AboutPage),
    page('not-found', NotFoundPage),
  ],
  scrollBehavior: (to, from, saved) => saved ?? (to.path !== from.path && { top: 0 }),
});
