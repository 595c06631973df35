@csrf
@foreach ($errors->all() as $error)
  <p role="alert">{{ $error }}</p>
@endforeach
<label>Title <input name="title" value="{{ old('title', $post?->title) }}" maxlength="120" required></label>
<label>Text <textarea name="body" rows="3" maxlength="2000" required>{{ old('body', $post?->body) }}</textarea></label>
