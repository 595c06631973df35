<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

use Illuminate\Foundation\PackageManifest;
use Illuminate\Support\Str;

/**
 * Where Composer got this package, which is also where its JavaScript half of the same version is.
 *
 * @internal
 */
final class Origin
{
    /**
     * @param  string  $specifier  As npm takes it.
     * @param  string|null  $commit  For a git specifier.
     */
    private function __construct(public readonly string $specifier, public readonly ?string $commit = null) {}

    public static function ofThisPackage(): ?self
    {
        $vendor = app(PackageManifest::class)->vendorPath;
        $packages = (array) data_get(AppFiles::json("{$vendor}/composer/installed.json"), 'packages');
        $source = array_column($packages, 'source', 'name')['ziggy/laravel'] ?? [];
        $commit = (string) ($source['reference'] ?? '');

        if (($source['type'] ?? null) === 'git' && ctype_xdigit($commit)) {
            return new self(self::gitUrl((string) $source['url'])."#{$commit}", $commit);
        }

        // An unpacked release is an npm package too.
        $directory = "{$vendor}/ziggy/laravel";

        return is_file("{$directory}/package.json") && is_file("{$directory}/dist/index.js")
            ? new self('file:'.AppFiles::relative($directory))
            : null;
    }

    private static function gitUrl(string $url): string
    {
        // An access token belongs neither in package.json nor on the screen.
        $url = (string) preg_replace('#^(https?://)[^/]*@#i', '$1', $url);

        if (str_contains($url, '://')) {
            return Str::startsWith($url, ['git://', 'git+']) ? $url : "git+{$url}";
        }

        // git's short form for SSH, user@host:path. One letter is a Windows drive.
        if (preg_match('#^[^/\\\\]{2,}:#', $url)) {
            return "git+ssh://{$url}";
        }

        $path = strtr(realpath(base_path($url)) ?: $url, ['\\' => '/', '%' => '%25', '#' => '%23', '?' => '%3F', ' ' => '%20']);

        return 'git+file://'.Str::start($path, '/');
    }
}
