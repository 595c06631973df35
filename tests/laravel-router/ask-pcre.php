<?php

// Reads [where, subjects] pairs as JSON. Writes which subjects match, or null for a pattern that PCRE refuses.

use Symfony\Component\Routing\Route;

require __DIR__.'/../../packages/laravel/vendor/autoload.php';

// The JIT of PCRE 10.42 misreads a class that has [:print:] before a space set. Its interpreter does not.
ini_set('pcre.jit', '0');

echo json_encode(array_map(function ($question) {
    [$where, $subjects] = $question;

    try {
        $pattern = (new Route('/<{v}>', requirements: ['v' => $where], options: ['utf8' => true]))->compile()->getRegex();
    } catch (Throwable) {
        return null;
    }
    // The automatic possessive quantifiers of PCRE 10.42 lose a match before an optional possessive group.
    $matches = array_map(fn ($subject) => @preg_match('{(*NO_AUTO_POSSESS)'.substr($pattern, 1), "/<{$subject}>"), $subjects);

    return in_array(false, $matches, true) ? null : array_map('boolval', $matches);
}, json_decode(stream_get_contents(STDIN), true)));
