// `npm run playground`. It takes a free port, or the one in PORT.
import { playgroundServer } from './server.js';

const server = await playgroundServer();
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
