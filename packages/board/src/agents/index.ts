export {
  type InstallAgentsInput,
  type Installed,
  installAgents,
  planInstall,
  type UninstallAgentsInput,
  uninstallAgents,
} from './install.ts';
export { installSkills, type Skill } from './skills.ts';
