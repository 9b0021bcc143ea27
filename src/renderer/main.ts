import './without-eval.ts';
import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { mount } from 'svelte';
import { book } from './book/book.svelte.ts';
import Shell from './shell/Shell.svelte';

book.follow();
mount(Shell, { target: document.body });
