<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Install;

/** @internal */
enum PackageManager: string
{
    // A stray package-lock.json is the usual second lockfile, so npm comes last.
    case Pnpm = 'pnpm';
    case Yarn = 'yarn';
    case Bun = 'bun';
    case Npm = 'npm';

    /** The one whose lockfile the app has. With none or several, package.json's `packageManager` decides. */
    public static function ofApp(mixed $declared): self
    {
        $named = is_string($declared) ? self::tryFrom(explode('@', $declared)[0]) : null;
        $locked = array_values(array_filter(self::cases(), fn (self $manager) => $manager->hasLockfile()));

        return $named && in_array($named, $locked, true) ? $named : $locked[0] ?? $named ?? self::Npm;
    }

    /** @return list<string> */
    public function lockfiles(): array
    {
        return match ($this) {
            self::Pnpm => ['pnpm-lock.yaml'],
            self::Yarn => ['yarn.lock'],
            self::Bun => ['bun.lock', 'bun.lockb'],
            self::Npm => ['package-lock.json', 'npm-shrinkwrap.json'],
        };
    }

    /** @return list<string> */
    public function addCommand(string $package, bool $asDev, bool $needsBuild): array
    {
        $arguments = match ($this) {
            self::Pnpm => ['add', '--ignore-workspace-root-check', $needsBuild ? "--allow-build={$package}" : null],
            self::Yarn => ['add'],
            self::Bun => ['add', $needsBuild ? '--trust' : null],
            self::Npm => ['install'],
        };

        return array_values(array_filter([$this->value, ...$arguments, $asDev ? '-D' : null, $package]));
    }

    private function hasLockfile(): bool
    {
        return array_filter(array_map(base_path(...), $this->lockfiles()), is_file(...)) !== [];
    }
}
