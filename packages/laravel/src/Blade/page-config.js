// Keeps the global `Ziggy` on the config of the page that the window shows. It may run any number of times.
//
// Livewire and Turbo run a script in the head only the first time that they see it, so a return to an earlier page
// runs nothing. They do swap the head's other elements. Each `@routes` therefore hands its block to `add()`, and
// marks the page with a <template> that names the block.
//
// PageScript.php removes the comments and white space: write whole-line comments, and no spaces in strings.
globalThis.ZiggyPage ??= (() => {
  const blocks = {};
  let applied = [];
  let followed, current, assigned;

  // A mark is the JSON of a block's key and, for an external table, the rest of the config.
  function readMarks() {
    const marks = [];
    let marker;
    while ((marker = globalThis.document?.getElementById(`ziggy:${marks.length + 1}`))) {
      marks.push(marker.getAttribute('data-block'));
    }
    return marks;
  }

  // After a visit, the page's own scripts do not wait for a table that is new to this window.
  function waitFor(key) {
    try {
      const request = new XMLHttpRequest();
      request.open('GET', document.querySelector(`script[src*="${key}"]`).src, false);
      request.send();
      return (blocks[key] = JSON.parse(request.responseText.split('\n')[1]));
    } catch {
      // The block applies when its script has run.
    }
  }

  function apply(marks, findMissing) {
    if (applied.some((mark, at) => mark !== marks[at])) applied = [];

    for (const mark of marks.slice(applied.length)) {
      const [key, rest] = JSON.parse(mark);
      const block = blocks[key] ?? findMissing?.(key);
      if (!block) return;

      if (applied.push(mark) > 1) {
        Object.assign(current.routes, block.routes);
      } else {
        current = { ...block, defaults: { ...block.defaults }, routes: { ...block.routes }, ...rest };
        assigned = undefined;
      }
    }
  }

  function config() {
    const marks = readMarks();
    if (!marks.length) return globalThis.document?.getElementById('ziggy-json-1') ? undefined : current;
    const page = marks.join();
    if (followed !== page) apply(marks, waitFor);
    followed = page;
    return current;
  }

  // `role` is 'first' or 'later' for an inline block, which applies at once even where nothing marks it.
  function add(key, block, role) {
    blocks[key] = block;
    const marks = readMarks();
    if (marks.join().includes(key)) {
      followed = undefined;
      apply(marks);
    } else if (role) {
      config();
      // While the document loads, every block is of this page, even one that was rendered as the first of another.
      const joins = role === 'later' || globalThis.document?.readyState === 'loading';
      apply([...(joins ? applied : []), `["${key}"]`]);
    }
  }

  Reflect.defineProperty(globalThis, 'Ziggy', {
    configurable: true,
    get() {
      const own = config();
      return assigned ?? own;
    },
    set(value) {
      assigned = value;
    },
  });

  return { add, config };
})();
