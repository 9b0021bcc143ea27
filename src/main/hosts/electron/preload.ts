import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, CALL_CHANNEL, EVENT_CHANNEL } from './bridge.ts';

const bridge: Bridge = {
  call: (call) => ipcRenderer.invoke(CALL_CHANNEL, call) as Promise<string>,
  // The event itself stays here: its `sender` would hand the page all of `ipcRenderer`.
  listen: (listener) => {
    ipcRenderer.on(EVENT_CHANNEL, (_event, message: string) => listener(message));
  },
};

contextBridge.exposeInMainWorld('assemblage', bridge);
