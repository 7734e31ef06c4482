/** How links to the git host are made. `auto` goes by the host's name. */
export const LINK_STYLES = ['auto', 'github', 'gitlab', 'bitbucket', 'template', 'none'] as const;
