import type { Picked } from '../contract/host';
import { askWhere } from './ask-where';
import { host } from './connect';
import { navigation } from './navigation.svelte';
import { talks } from './talks.svelte';
import { workspace } from './workspace.svelte';

const LARGEST_DROP_BYTES = 32_000_000;

export async function openPicked(picked: Picked): Promise<void> {
  if (picked.kind !== 'talk') await workspace.open(picked);
  else if (await talks.openRecent(picked.file)) navigation.go('talk');
}

export async function chooseAndOpen(what: 'file' | 'folder'): Promise<void> {
  const where = await askWhere(what === 'file' ? 'Open a file or study' : 'Open a Cargo folder', 'Open');
  const opened = where && (await host.call('open', { what, ...where }));
  if (opened) await openPicked(opened);
}

export async function openRecent(path: string): Promise<void> {
  await openPicked(await host.call('openRecent', path));
}

export async function openDropped(file: File): Promise<void> {
  if (file.size > LARGEST_DROP_BYTES) throw new Error(`${file.name} is too large to open.`);
  const bytes = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. For a folder, use "Open Cargo folder".`));
    reader.readAsDataURL(file);
  });
  await workspace.open(await host.call('openBytes', { name: file.name, bytes }), false);
}
