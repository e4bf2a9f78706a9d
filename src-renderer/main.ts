import './no-eval';
import 'leaflet/dist/leaflet.css';
import { mount } from 'svelte';
import './styles/tokens.css';
import './styles/base.css';
import './styles/map.css';
import App from './App.svelte';

mount(App, { target: document.body });
