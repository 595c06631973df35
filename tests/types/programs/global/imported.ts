import 'ziggy-js/global';
