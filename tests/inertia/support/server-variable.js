/** The environment variable by which the global set-up hands a server's address to the workers. */
export const serverVariable = (inertia, name) => `INERTIA_${inertia}_${name.toUpperCase()}_URL`;
