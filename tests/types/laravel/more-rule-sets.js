// More ways to write rules, in the format of rule-sets.json. The test asks Laravel for every verdict too.
const FILE = { $file: 'a.png' };

const request = (name, source, accepts, rejects, more) => ({
  name,
  kind: 'form_request',
  method: 'POST',
  source,
  accepts,
  rejects,
  ...more,
});
const rules = (name, body, ...rest) => request(name, `public function rules(): array { ${body} }`, ...rest);
const fields = (name, list, ...rest) => rules(name, `return [${list}];`, ...rest);
const inline = (name, source, accepts, rejects, more) =>
  request(name, source, accepts, rejects, { kind: 'inline', ...more });

export const files = {
  'app/Enums/Size.php': `<?php namespace App\\Enums;
    enum Size: string {
      case S = 's'; case L = 'l';
      public static function values(): array { return array_map(fn (self $case) => $case->value, self::cases()); }
    }`,
  'app/Actions/Register.php': `<?php namespace App\\Actions;
    class Register {
      public function handle(array $input) { \\Illuminate\\Support\\Facades\\Validator::make($input, ['name' => 'required|string'])->validate(); }
      public static function rules(): array { return ['name' => 'required|string']; }
    }`,
};

// prettier-ignore
export const cases = [
  // Rules
  fields('int_enum', `'level' => ['required', new Enum(Level::class)]`, [{ level: 1 }], [{ level: 3 }]),
  fields('enum_only', `'a' => Rule::enum(Status::class)->only([Status::Live]), 'b' => Rule::enum(Status::class)->except(Status::Live)`, [{ a: 'live', b: 'draft' }], [{ a: 'draft' }, { b: 'live' }]),
  fields('in_numbers', `'a' => 'in:1,2', 'b' => 'integer|in:-1,2', 'c' => 'string|in:1', 'd' => Rule::in([true, false])`, [{ a: 1, b: -1, c: '1', d: false }, { a: '2' }], [{ a: 3 }, { b: 1 }, { c: 1 }]),
  fields('in_flags', `'a' => 'boolean|in:0,1', 'b' => 'declined', 'c' => 'in:x,'`, [{ a: true, b: false, c: null }, { a: 0, b: 'no' }], [{ a: 2, b: false }, { b: true }]),
  fields('in_array_rule', `'days' => 'array|in:mon,tue'`, [{ days: ['mon'] }], [{ days: ['sun'] }, { days: 'mon' }]),
  fields('text_stays_text', `'a"b/\\.c' => ['required', Rule::in(['x"; y', "\\\\\\n\u2028", '\${z}'])], 'constructor' => 'string'`, [{ 'a"b/.c': 'x"; y' }, { 'a"b/.c': '\\\n\u2028' }, { 'a"b/.c': '${z}' }], [{ 'a"b/.c': 'x' }]),
  fields('number_as_text', `'pin' => 'numeric|digits:4', 'sum' => 'decimal:2', 'code' => 'string|numeric', 'at' => 'date_format:U'`, [{ pin: '0123', sum: '9.90', code: '1', at: 1 }, { pin: 1234, sum: 9.99 }], [{ code: 1 }, { pin: true }]),
  fields('builders', `'password' => ['required', 'confirmed', Password::min(2)->letters()], 'photo' => [File::image()->max(90)]`, [{ password: 'ab', password_confirmation: 'ab', photo: FILE }], [{ password: 12, password_confirmation: 12 }, { password: 'ab' }, { password: 'ab', password_confirmation: 'ab', photo: 'a' }]),
  fields('confirmed_optional', `'pin' => 'nullable|string|confirmed:again'`, [{}, { pin: null }, { pin: 'a', again: 'a' }], [{ pin: 'a', again: 1 }]),
  fields('keyed_wildcard', `'prices' => 'array', 'prices.*' => 'numeric', 'ids' => 'list', 'ids.*' => 'integer'`, [{ prices: { eur: 1 }, ids: [1] }], [{ prices: { eur: 'x' } }, { ids: { a: 1 } }]),
  fields('files_wildcard', `'photos' => 'required', 'photos.*' => 'image'`, [{ photos: [FILE] }], [{ photos: ['a'] }, {}]),
  fields('positions', `'at.0' => 'required|numeric', 'at.1' => 'numeric'`, [{ at: [1, 2] }], [{ at: ['x'] }, {}]),
  fields('required_keys', `'at' => 'required_array_keys:x'`, [{}, { at: { x: 1, y: 2 } }], [{ at: { y: 1 } }]),
  fields('child_of_nullable', `'a' => 'nullable|array', 'a.b' => 'required|string'`, [{ a: { b: 'x' } }], [{ a: null }, {}]),
  fields('child_of_excluded', `'a' => 'exclude_unless:mode,full|array', 'a.b' => 'required|string'`, [{}, { a: null }, { mode: 'full', a: { b: 'x' } }], [{ mode: 'full', a: { b: 1 } }]),
  fields('exists_list', `'ids' => 'required|exists:users,id'`, [{ ids: [1] }, { ids: 1 }], [{}]),
  fields('for_each', `'ids.*' => Rule::forEach(fn () => ['required', 'integer']), 'a' => [['in', 'x', 'y'], 'filled']`, [{ ids: [1], a: 'x' }], [{ ids: ['x'] }, { a: 'z' }]),
  fields('required_if_object', `'a' => [Rule::requiredIf(fn () => $this->boolean('b')), 'string'], 'c' => Rule::requiredIf(true)`, [{ c: 1, b: false }], [{}, { c: 1, a: 1 }]),

  // The source
  request('parent_rules', `public function rules(): array { return array_merge(parent::rules(), ['n' => 'integer']) + ['title' => 'nullable']; }`, [{ title: 'a', n: 1 }], [{}, { title: 'a', n: 'x' }], { parent: '\\App\\Http\\Requests\\BaseRequest' }),
  request('parent_except', `public function rules(): array { return [...\\Illuminate\\Support\\Arr::except(parent::rules(), 'title'), 'n' => 'required']; }`, [{ n: 1 }], [{}], { parent: '\\App\\Http\\Requests\\BaseRequest' }),
  request('trait_alias', `use ProfileRules { profileRules as public rules; }`, [{ name: 'n', email: 'n@b.co' }], [{ name: 'n' }]),
  request('property', `private array $own = ['a' => 'required|string']; public function rules(): array { return $this->own; }`, [{ a: 'x' }], [{}]),
  request('property_changed', `private array $own = ['a' => 'required']; public function rules(): array { $this->own['a'] = 'nullable'; return $this->own; }`, [{}], []),
  fields('enum_helper', `'a' => Rule::in(\\App\\Enums\\Size::values()), 'b' => 'in:'.collect(Status::cases())->pluck('value')->implode(','), 'c' => Rule::in(array_column(Level::cases(), 'value'))`, [{ a: 's', b: 'live', c: 2 }], [{ a: 'm' }, { b: 'x' }, { c: 3 }]),
  rules('interpolated', `$max = config('app.max', 9); $need = 'required'; return ['a' => "$need|string|max:{$max}", 'b' => sprintf('%s|integer', $need)];`, [{ a: 'x', b: 1 }], [{ a: 'x' }, { a: 1, b: 1 }]),
  fields('unread_rule', `'a' => [config('app.need', 'sometimes'), 'required', 'string'], 'b' => config('app.b', 'array'), 'c' => 'required'`, [{ c: 1 }, { c: 1, b: [1] }], [{ c: 1, a: 1 }, {}]),
  fields('unread_fields', `...config('app.more', ['b' => 'integer']), 'a' => 'required|string'`, [{ a: 'x', b: 1 }], [{ b: 1 }]),
  rules('known_loop', `foreach (['en', 'fr', 'xx'] as $locale) { if ($locale === 'xx') continue; $rules["title.$locale"] = 'required|string'; } return $rules;`, [{ title: { en: 'a', fr: 'b' } }], [{ title: { en: 'a' } }]),
  rules('filled_keys', `return collect(explode(',', 'a,b'))->mapWithKeys(fn ($key) => [$key => 'required'])->merge(array_fill_keys(['c'], 'string'))->all();`, [{ a: 1, b: 1, c: 'x' }], [{ a: 1 }, { a: 1, b: 1, c: 1 }]),
  rules('unread_loop', `$rules = ['n' => 'required']; foreach (config('app.locales', ['en']) as $locale) { $rules["title.$locale"] = 'string'; } return $rules;`, [{ n: 1, title: { en: 'a' } }], [{}]),
  rules('relaxed_in_loop', `$rules = ['a' => 'required|string']; foreach ($rules as $key => $rule) { $rules[$key] = "sometimes|$rule"; } return $rules;`, [{}], [{ a: 1 }]),
  rules('relaxed_by_map', `return array_map(fn ($rule) => ['sometimes', ...$rule], ['a' => ['required', 'string']]);`, [{}], [{ a: 1 }]),
  rules('relaxed_by_reference', `$rules = ['a' => ['required']]; foreach ($rules as &$rule) { $rule[] = 'sometimes'; } return $rules;`, [{}], []),
  rules('relaxed_by_unshift', `$rules = ['a' => ['required', 'string']]; array_unshift($rules['a'], 'sometimes'); return $rules;`, [{}], [{ a: 1 }]),
  rules('relaxed_at_unread_key', `$rules = ['a' => ['required'], 'b' => 'required']; $rules[config('app.a', 'a')][] = 'sometimes'; return $rules;`, [{ b: 1 }], []),
  rules('relaxed_by_closure', `$rules = ['a' => 'required']; tap(1, function () use (&$rules) { $rules = []; }); return $rules;`, [{}], []),
  rules('relaxed_collection', `$rules = collect(['a' => 'required']); $rules->forget('a'); return $rules->all();`, [{}], []),
  rules('unset_in_branch', `$rules = ['a' => 'required|string', 'b' => 'required']; if ($this->user()) { unset($rules['a']); } return $rules;`, [{ b: 1 }], [{ a: 'x' }]),
  rules('forbidden_in_branch', `return ['a' => 'string', ...($this->user() ? [] : ['role' => 'prohibited'])];`, [{ role: 'admin' }], [{ a: 1 }]),
  rules('switch_on_input', `switch ($this->driver) { case 's3': $own = ['key' => 'required|string']; break; default: $own = []; } return $own + ['driver' => 'required'];`, [{ driver: 'x' }, { driver: 's3', key: 'k' }, { driver: 'x', key: null }], [{ driver: 's3', key: 1 }, {}]),
  rules('match_on_method', `return match ($this->method()) { 'PUT', 'PATCH' => ['a' => 'string'], default => ['a' => 'required|string'] };`, [{ a: 'x' }], [{}]),
  rules('many_branches', `$rules = ['a' => 'required']; ${Array.from({ length: 40 }, (_, n) => `if ($this->user()) $rules['f${n}'] = 'string';`).join(' ')} return $rules;`, [{ a: 1, f39: 'x' }], [{ a: 1, f39: 1 }]),
  request('recursion', `public function rules(): array { return [...$this->level(config('app.depth', 2)), 'a' => 'required']; }
    private function level(int $n): array { return $n ? $this->level($n - 1) : ['b' => 'string']; }`, [{ a: 1, b: 'x' }], [{}]),

  // The request
  request('merge_if_missing', `public function rules(): array { return ['n' => 'required|integer', 'tags' => 'array', 'tags.*' => 'string']; }
    protected function prepareForValidation(): void { $this->mergeIfMissing(['n' => 1])->merge(['tags' => explode(',', $this->tags ?? '')]); }`, [{}, { tags: 'a,b' }], [{ n: 'x' }]),
  request('unread_merge', `public function rules(): array { return ['a' => 'required']; }
    protected function prepareForValidation(): void { $this->merge(json_decode($this->input('json'), true)); }`, [{ json: '{"a":1}' }], []),
  request('validation_data', `public function rules(): array { return ['id' => 'required', 'a' => 'required']; }
    public function validationData(): array { return array_merge($this->all(), ['id' => 1]); }`, [{ a: 1 }], [{}]),
  request('own_all', `public function rules(): array { return ['id' => 'required', 'a' => 'required']; }
    public function all($keys = null) { $data = parent::all($keys); $data['id'] = 1; return $data; }`, [{ a: 1 }], [{}]),
  request('with_validator', `public function rules(): array { return ['n' => 'required|integer']; }
    public function withValidator($validator) { $validator->sometimes('why', 'required|string', fn ($input) => $input->n > 9); }`, [{ n: 1 }, { n: 10, why: 'x' }], [{ n: 10, why: 1 }]),
  request('own_validator', `public function validator($factory = null) { return Validator::make($this->all(), ['a' => 'required']); }`, [{ a: 1 }], [{}]),

  // Controllers
  inline('with_bag', `$request->validateWithBag('bag', ['a' => 'required']); $this->validate($request, ['b' => 'required']); request()->validate(rules: ['c' => 'required']);`, [{ a: 1, b: 1, c: 1 }], [{ a: 1, b: 1 }, { a: 1, c: 1 }, { b: 1, c: 1 }]),
  inline('helper_method', `$this->check($request->all())->validate();`, [{ a: 'x' }], [{}], { members: `private function check(array $data) { return validator($data, ['a' => 'required|string']); }` }),
  inline('action_class', `app(\\App\\Actions\\Register::class)->handle($request->all());`, [{ name: 'x' }], [{}]),
  inline('rules_elsewhere', `$request->validate(\\App\\Actions\\Register::rules());`, [{ name: 'x' }], [{}]),
  inline('part_of_input', `Validator::make($request->input('user', []) ?? [], ['x' => 'string'])->validate(); Validator::make(['mail' => $request->email], ['mail' => 'required|email'])->validate();`, [{ email: 'a@b.co', user: { x: 'a' } }], [{}, { email: 1 }]),
  inline('own_request', `(new Request(['q' => 1]))->validate(['q' => 'required']);`, [{}], []),
  inline('only_some', `Validator::make($request->only('a'), ['a' => 'required', 'b' => 'string'])->validate();`, [{ a: 1 }], [{}]),
  inline('query_of_post', `Validator::make($request->query(), ['page' => 'string'])->validate(); $request->validate(['a' => 'required']);`, [{ a: 1 }], [{}]),
  inline('unvalidated_key', `$request->validate(['email' => 'required']); $request->boolean('remember');`, [{ email: 'a', remember: true }], [{ remember: true }]),
  inline('read_below_rule', `$request->validate(['meta' => 'array', 'rows.*.a' => 'string']); $request->input('meta.color'); $request->input('rows.0.b');`, [{ meta: { size: 1 }, rows: [{ a: 'x', b: 1 }] }], [{ meta: 1 }, { rows: [{ a: 1 }] }]),
  inline('unvalidated_rest', `$request->validate(['a' => 'required']); User::make($request->all());`, [{ a: 1, b: 2 }], [{ b: 2 }]),
  inline('early_return', `if ($request->boolean('skip')) { return; } $request->validate(['a' => 'required|string']);`, [{ skip: true }], [{ a: 1 }]),
  inline('after_abort', `if (! $request->user()) { abort(403); } try { $request->validate(['a' => 'required']); } catch (\\Exception) { return response('', 422); }`, [{ a: 1 }], [{}]),
  inline('merged_first', `$request->merge(['owner' => 1]); $request->validate(['owner' => 'required', 'a' => 'required']);`, [{ a: 1 }], [{}]),
  inline('spoofed_method', `$request->validate(['a' => 'required']);`, [{ a: 1, _method: 'put' }], [{}], { method: 'PUT' }),
  inline('no_rules', '', [{ anything: [1] }, {}], []),
];
