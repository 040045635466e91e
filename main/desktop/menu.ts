import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, type Command, type CommandId } from '../../renderer/contract/commands';

export interface MenuActions {
  run(command: CommandId): void;
  open(path: string): void;
  /** By this many steps; 0 restores the actual size. */
  zoom(steps: number): void;
}

const SEPARATOR: Item = { type: 'separator' };

export function installMenu(recent: readonly string[], actions: MenuActions): void {
  const mac = process.platform === 'darwin';
  const openRecent: Item = {
    id: 'open-recent',
    label: 'Open recent',
    enabled: recent.length > 0,
    // A lone `&` would mark the next letter as a mnemonic.
    submenu: recent.map((path) => ({ label: path.replaceAll('&', '&&'), click: () => actions.open(path) })),
  };
  const commands = (menu: Command['menu']): Item[] =>
    COMMANDS.filter((command) => command.menu === menu).flatMap((command) => [
      ...(command.startsGroup ? [SEPARATOR] : []),
      commandItem(command, actions),
      ...(command.id === 'open-folder' ? [openRecent] : []),
    ]);
  const view: Item[] = [
    { id: 'zoom-in', label: 'Zoom in', accelerator: 'CmdOrCtrl+=', click: () => actions.zoom(1) },
    { label: 'Zoom in', accelerator: 'CmdOrCtrl+Plus', visible: false, click: () => actions.zoom(1) },
    { id: 'zoom-out', label: 'Zoom out', accelerator: 'CmdOrCtrl+-', click: () => actions.zoom(-1) },
    { id: 'zoom-reset', label: 'Actual size', accelerator: 'CmdOrCtrl+0', click: () => actions.zoom(0) },
    { role: 'togglefullscreen' },
  ];
  const template: Item[] = [
    ...(mac ? [{ role: 'appMenu' } as const] : []),
    { label: '&File', submenu: [...commands('File'), SEPARATOR, { role: mac ? 'close' : 'quit' }] },
    { role: 'editMenu' },
    { label: '&View', submenu: [...commands('View'), SEPARATOR, ...view] },
    { label: '&Diagram', submenu: commands('Diagram') },
    { label: '&Pattern', submenu: commands('Pattern') },
    ...(mac ? [{ role: 'windowMenu' } as const] : []),
    { role: 'help', submenu: [...commands('Help'), ...(mac ? [] : [{ role: 'about' } as const])] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

/** The page handles the keys itself, so that they are the same in a browser. The menu only displays them. */
function commandItem({ id, label, shortcut }: Command, actions: MenuActions): Item {
  return { id, label, accelerator: shortcut, registerAccelerator: false, click: () => actions.run(id) };
}
