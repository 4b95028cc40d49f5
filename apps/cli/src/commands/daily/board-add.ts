import { presenter } from '../../entries/presenter.ts';
import { tryInstallDriver } from '../merge/install.ts';

export default presenter<'board-add'>({ lines: ({ cli }) => tryInstallDriver(cli) });
