<?php

use Tighten\Ziggy\Output\MergeScript;
use Tighten\Ziggy\Output\Script;
use Tighten\Ziggy\Ziggy;

// Custom formatters as apps write them. Each works beside the package's own class for the other kind of block.
return [
    'const' => ['script' => (new class(new Ziggy, '') extends Script
    {
        public function __toString(): string
        {
            return "<script{$this->nonce}>const Ziggy={$this->ziggy->toJson()};{$this->function}</script>";
        }
    })::class],

    'rewritten' => ['script' => (new class(new Ziggy, '') extends Script
    {
        public function __toString(): string
        {
            return str_replace('const Ziggy', 'window.Ziggy', parent::__toString());
        }
    })::class],

    'merge' => ['merge_script' => (new class(new Ziggy) extends MergeScript
    {
        public function __toString(): string
        {
            return "<script{$this->nonce}>Object.assign(Ziggy.routes,{$this->ziggy->toJson()}.routes)</script>";
        }
    })::class],
];
