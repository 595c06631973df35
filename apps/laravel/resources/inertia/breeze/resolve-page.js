const pages = import.meta.glob('./Pages/*.vue');

export const resolvePage = (name) => pages[`./Pages/${name}.vue`]();
