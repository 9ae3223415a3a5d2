'use strict';

const root = location.pathname.replace(/\/+$/, '');
const query = new URLSearchParams(location.search);
const $ = id => document.getElementById(id);

const MESSAGES = new Map([
  ['UNAUTHORIZED', 'Your session has ended. Please sign in again.'],
  ['FORBIDDEN', 'You are not allowed to do that.'],
  ['CSRF_REJECTED', 'That request came from another site, so it was refused.'],
  ['QELOS_UNAVAILABLE', 'The service cannot be reached at the moment. Please try again shortly.'],
]);

function showError(text) {
  $('error').textContent = text;
  $('error').hidden = !text;
}

function explain(problem, status) {
  const fields = Object.values(problem.errors ?? {}).join(' ');
  return MESSAGES.get(problem.code) || fields || problem.message || `Something went wrong (${status}).`;
}

async function call(method, path, body) {
  const response = await fetch(root + path, {
    method,
    headers: { Accept: 'application/json', ...(body && { 'Content-Type': 'application/json' }) },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new Error('The app cannot be reached. Check your connection.');
  });
  const reply = await response.json().catch(() => ({}));
  if (response.status === 401 && path === '/auth/login') throw new Error('That email and password do not match.');
  if (response.status === 401) await show({ status: 'ANONYMOUS' });
  if (!response.ok) throw new Error(explain(reply, response.status));
  return reply;
}

/** Makes an event handler that shows its failure, and cannot be set off twice at once. */
function action(work) {
  return async event => {
    event.preventDefault();
    const control = event.submitter ?? event.currentTarget;
    control.disabled = true;
    showError('');
    try {
      await work(event.target);
    } catch (failure) {
      showError(failure.message);
    } finally {
      control.disabled = false;
    }
  };
}

async function show({ status, user, workspace, workspaces }) {
  $('sign-in').hidden = Boolean(user);
  $('account').hidden = $('shop').hidden = !user;
  $('products').replaceChildren();
  if (status === 'UNAVAILABLE') showError(MESSAGES.get('QELOS_UNAVAILABLE'));
  if (!user) return;

  const name = [user.firstName, user.lastName].filter(Boolean).join(' ') || user.username || user.email || 'You';
  $('name').textContent = name;
  $('avatar').textContent = name.split(/\s+/, 2).map(word => [...word][0]).join('').toUpperCase();
  $('roles').textContent = workspace?.roles?.includes('admin') ? 'Workspace admin' : workspace ? 'Member' : 'Signed in';

  const choices = workspaces.map(each => new Option(each.name, each._id, false, each._id === workspace?._id));
  if (!workspace) choices.unshift(Object.assign(new Option('Choose a workspace', '', false, true), { disabled: true }));
  $('workspace').replaceChildren(...choices);
  $('workspace').hidden = workspaces.length === 0;
  $('workspace').dataset.active = workspace?._id ?? '';

  $('catalog').hidden = !workspace;
  $('summary').textContent = workspace ? `Everything on sale or in draft at ${workspace.name}.`
    : workspaces.length ? 'Choose a workspace to see its products.' : 'You are not a member of any workspace yet.';
  if (workspace) await listProducts();
}

async function listProducts() {
  const products = await call('GET', '/products');
  $('products').replaceChildren(...products.map(row));
  $('empty').hidden = products.length > 0;
}

function row(product) {
  const cells = $('row').content.cloneNode(true);
  cells.querySelector('.name').textContent = product.name;
  cells.querySelector('.status').textContent = product.status ?? '';
  cells.querySelector('.status').classList.toggle('active', product.status === 'active');
  cells.querySelector('.price').textContent = product.price?.toFixed(2) ?? '';
  cells.querySelector('button').ariaLabel = `Remove ${product.name}`;
  cells.querySelector('button').onclick = action(async () => {
    await call('DELETE', '/products/' + encodeURIComponent(product.id));
    await listProducts();
  });
  return cells;
}

/** Where a guard sent the browser from, if that is on this site. */
function returnTo() {
  const path = query.get('returnTo');
  const url = path && URL.canParse(path, location) && new URL(path, location);
  return url && url.origin === location.origin ? url : null;
}

$('sign-in').onsubmit = action(async form => {
  const identity = await call('POST', '/auth/login', Object.fromEntries(new FormData(form)));
  form.reset();
  if (returnTo()) location.assign(returnTo());
  else await show(identity);
});

$('sign-out').onclick = action(async () => {
  await call('POST', '/auth/logout', {});
  await show({ status: 'ANONYMOUS' });
});

$('workspace').onchange = action(async select => {
  try {
    await show(await call('POST', '/auth/workspace', { id: select.value }));
  } finally {
    select.value = select.dataset.active;
  }
});

$('add').onsubmit = action(async form => {
  const { name, price, status } = Object.fromEntries(new FormData(form));
  await call('POST', '/products', { name, status, price: price === '' ? undefined : Number(price) });
  form.reset();
  await listProducts();
});

$('social').href = `${root}/auth/social/google?${new URLSearchParams({ returnTo: query.get('returnTo') ?? root + '/' })}`;
if (query.has('error')) showError('Signing in did not work. Please try again.');
call('GET', '/whoami').then(show).catch(failure => showError(failure.message));
