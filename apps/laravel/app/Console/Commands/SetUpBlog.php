<?php

namespace App\Console\Commands;

use Illuminate\Console\Command;
use Illuminate\Support\Facades\File;

class SetUpBlog extends Command
{
    protected $signature = 'blog:setup {--fresh : Replace the posts of an existing database with the samples}';

    protected $description = 'Create the app key and the SQLite database that DB_DATABASE names, with sample posts';

    public function handle(): int
    {
        if (! config('app.key')) {
            File::replace(storage_path('app.key'), 'base64:'.base64_encode(random_bytes(32)), 0600);
        }

        $database = config('database.connections.sqlite.database');

        if (! File::exists($database)) {
            File::ensureDirectoryExists(dirname($database));
            File::put($database, '');
        }

        return $this->option('fresh') || File::size($database) === 0
            ? $this->call('migrate:fresh', ['--seed' => true, '--force' => true])
            : $this->call('migrate', ['--force' => true]);
    }
}
