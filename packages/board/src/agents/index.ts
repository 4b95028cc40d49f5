export { type InstallAgentsInput, installAgents, uninstallAgents } from './install.ts';
export { installSkills } from './skills.ts';
