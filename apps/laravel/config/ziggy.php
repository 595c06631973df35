<?php

return [
    'groups' => [
        // The route table of the Vue, React and Svelte apps: apps/blog/ziggy.js.
        'blog' => ['home', 'posts.*', 'archive', 'about', 'not-found'],
        'examples' => ['examples.*'],
    ],
];
