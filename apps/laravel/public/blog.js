/* global route */

const paramsOf = ({ dataset }) => (dataset.params === undefined ? undefined : JSON.parse(dataset.params));

for (const link of document.querySelectorAll('main a[data-route]')) {
  link.href = route(link.dataset.route, paramsOf(link));
}

for (const form of document.querySelectorAll('form[data-route]')) {
  const { action, method } = route.form(form.dataset.route, paramsOf(form));
  form.action = action;
  form.method = method;
}

for (const item of document.querySelectorAll('header a')) {
  const attributes = route.link(item.dataset.route, undefined, { section: item.dataset.section });
  for (const [name, value] of Object.entries(attributes)) item.setAttribute(name, value);
}

document.querySelector('#current').textContent = route().current();
document.querySelector('#params').textContent = JSON.stringify(route().params);
