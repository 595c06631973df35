import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const PACKAGE = join(import.meta.dirname, '../../packages/laravel');

const request = (name) => `<?php
namespace App;

use Illuminate\\Foundation\\Http\\FormRequest;
use Illuminate\\Validation\\Rule;

class ${name} extends FormRequest
{
    public function authorize(): bool
    {
        return $this->user()->can('update', $this->route('item'));
    }

    public function rules(): array
    {
        $rules = [
            'title' => ['required', 'string', 'max:80', Rule::unique('items')->ignore($this->route('item'))],
            'body' => 'nullable|string',
            'status' => ['required', Rule::enum(Status::class)],
            'order' => 'in:asc,desc',
            'public' => 'boolean',
            'cover' => 'nullable|image|max:2048',
            'address.city' => 'required|string',
            'lines' => 'required|array',
            'lines.*.sku' => 'required|exists:products,sku',
            'lines.*.quantity' => 'required|integer|min:1',
        ];

        if ($this->boolean('public')) {
            $rules['published_at'] = 'required|date';
        }

        return $rules;
    }
}
`;

const controller = (item) => `<?php
namespace App;

use Illuminate\\Http\\Request;

class ${item}Controller
{
    public function index(Request $request)
    {
        $filters = $request->validate(['search' => 'nullable|string', 'sort' => 'in:new,top', 'page' => 'integer']);

        return view('index', ['items' => ${item}::filter($filters)->with('author')->latest()->paginate(20)]);
    }
${['show', 'edit', 'destroy']
  .map(
    (action) => `
    public function ${action}(Request $request, string $item)
    {
        $found = ${item}::where('team_id', $request->user()->team_id)->with(['author', 'lines'])->findOrFail($item);

        return view('${action}', ['item' => $found, 'related' => $found->related()->latest()->take(5)->get()]);
    }
`,
  )
  .join('')}${['Store', 'Update']
  .map(
    (action) => `
    public function ${action.toLowerCase()}(${action}${item} $request)
    {
        $saved = ${item}::updateOrCreate(['id' => $request->route('item')], $request->validated());
        $saved->lines()->createMany($request->validated('lines'));

        return to_route('show', $saved)->with('status', __('Saved'));
    }
`,
  )
  .join('')}}
`;

/** Writes a Laravel app to a new temporary directory. Each resource has six routes and two FormRequests. */
export function writeLaravelApp(resources) {
  const files = {
    'vendor/autoload.php': `<?php (require '${PACKAGE}/vendor/autoload.php')->addPsr4('App\\\\', dirname(__DIR__).'/app');
      register_shutdown_function(fn () => print(json_encode(getrusage() + ['heap' => memory_get_peak_usage(true)])));`,
    'bootstrap/cache/packages.php': `<?php return [['providers' => [Ziggy\\Laravel\\ZiggyServiceProvider::class]]];`,
    'app/Status.php':
      "<?php namespace App; enum Status: string { case Draft = 'draft'; case Live = 'live'; }",
    'routes.php': '<?php\n',
  };

  for (let index = 0; index < resources; index++) {
    const item = `Item${index}`;
    files[`app/${item}Controller.php`] = controller(item);
    for (const name of [`Store${item}`, `Update${item}`]) files[`app/${name}.php`] = request(name);
    files['routes.php'] +=
      `app('router')->resource('items${index}', App\\${item}Controller::class)->except('create')->parameter('items${index}', 'item');\n`;
  }

  const directory = mkdtempSync(join(tmpdir(), 'ziggy-rules-'));
  cpSync(join(PACKAGE, 'tests/app'), directory, { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
  return directory;
}
