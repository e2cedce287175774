export { authorKey } from '../shelf/identity';
