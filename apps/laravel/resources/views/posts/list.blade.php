<ul>
  @forelse ($posts as $post)
    <li><a data-route="posts.show" data-params="{{ $post->toJson() }}">{{ $post->title }}</a> <small>{{ $post->year }}</small></li>
  @empty
    <li>No posts.</li>
  @endforelse
</ul>
