import './without-eval.ts';
import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { mount } from 'svelte';
import Shell from './shell/Shell.svelte';

mount(Shell, { target: document.body });
