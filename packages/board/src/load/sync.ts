import type { SyncSettings } from '../config/model.ts';
import type { Setting } from './setting.ts';

const REFRESH_SECONDS = 30;

export function readSyncSettings(sync: Setting): SyncSettings {
  sync.warnOfUnknownKeys(['push', 'remote', 'branch', 'id_branch', 'own_branch', 'hooks', 'refresh']);
  return {
    push: sync.get('push').flag(),
    remote: sync.get('remote').text() ?? null,
    branch: sync.get('branch').text() ?? null,
    idBranch: sync.get('id_branch').text() ?? null,
    ownBranch: sync.get('own_branch').text() ?? null,
    hooks: sync.get('hooks').flag(),
    refreshSeconds: readRefresh(sync.get('refresh')),
  };
}

function readRefresh(refresh: Setting): number {
  const text = refresh.text()?.toLowerCase() ?? 'true';
  if (/^(true|yes|on)$/.test(text)) return REFRESH_SECONDS;
  if (/^(false|no|off)$/.test(text)) return 0;
  if (/^\d+$/.test(text)) return Number(text);
  throw refresh.fault('must be a number of seconds, or false');
}
