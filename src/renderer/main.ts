import './without-eval.ts';
import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/layout.css';
import './styles/text.css';
import './styles/surfaces.css';
import { mount } from 'svelte';
import { book } from './book/book.svelte.ts';
import { keepFocusOnPage } from './components/focus.ts';
import { followHost } from './shell/host.ts';
import Shell from './shell/Shell.svelte';

followHost();
book.follow();
mount(Shell, { target: document.body });
keepFocusOnPage();
