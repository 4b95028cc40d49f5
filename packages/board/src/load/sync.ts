import type { SyncSettings } from '../config/model.ts';
import { SYNC_KEYS } from './keys.ts';
import type { Setting } from './setting.ts';

export function readSyncSettings(setting: Setting): SyncSettings {
  setting.warnOfUnknownKeys(SYNC_KEYS);
  const sync = setting.read(SYNC_KEYS);
  return {
    push: sync.push.flag(SYNC_KEYS.push.default),
    remote: sync.remote.text() ?? null,
    branch: sync.branch.text() ?? null,
    idBranch: sync.id_branch.text() ?? null,
    ownBranch: sync.own_branch.text() ?? null,
    hooks: sync.hooks.flag(SYNC_KEYS.hooks.default),
    refreshSeconds: readRefresh(sync.refresh),
  };
}

function readRefresh(refresh: Setting): number {
  const text = refresh.text()?.toLowerCase() ?? 'true';
  if (/^(true|yes|on)$/.test(text)) return SYNC_KEYS.refresh.default;
  if (/^(false|no|off)$/.test(text)) return 0;
  if (/^\d+$/.test(text)) return Number(text);
  throw refresh.fault('must be a number of seconds, or false');
}
