import { isObject, type Dictionary } from '../guards';

/** The keys under which Inertia's forms keep their own state, beside or around the fields. */
const FORM_STATE =
  /^(__.*|data|errors|hasErrors|isDirty|processing|progress|recentlySuccessful|response|validating|wasSuccessful)$/;

/** Not `data()` alone, which would lose the `page` of `{ ...form, page: 2 }`. */
function fieldsOf(form: Dictionary): Dictionary {
  const fields = typeof form.data === 'function' ? form.data() : form.data;
  const added = Object.entries(form).filter(
    ([key, value]) => !FORM_STATE.test(key) && typeof value !== 'function',
  );
  return { ...fields, ...Object.fromEntries(added) };
}

/** What a Vue ref or an Inertia form holds. Any other value is returned as it is. */
export function unbox(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (value.__v_isRef === true) return unbox(value.value);
  return value.recentlySuccessful !== undefined && 'isDirty' in value ? fieldsOf(value) : value;
}
