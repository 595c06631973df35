@php(URL::defaults(['team' => 'down']))
<link rel="icon" href="data:,">
@routes('shared', external: true)
<script src="/record.js"></script>
