// Controlled inputs in real React 18: a value that React did not hear of is lost at the next render.
import { createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';

const FORMS = {
  instance: {
    title: 'Economía diaria',
    'contributors[0].name': 'Ruiz, Ana',
    'contributors[1].name': 'Mamani, Rosa',
    'classifications[0].classificationNumber': '330.1',
  },
  holdings: { callNumberPrefix: '', callNumber: '' },
  bib: {
    'records[0].tag': '082',
    'records[0].content': '$a 330.1 $2 23',
    'records[1].tag': '100',
    'records[1].subfieldGroups.controlled': '$a Mamani, Rosa',
    'records[2].tag': '245',
    'records[2].content': '$a Economía diaria',
  },
  marcHoldings: { 'records[0].tag': '852', 'records[0].content': '$b CEN $t 2' },
};
const IDS = {
  title: 'input_instance_title',
  callNumber: 'additem_callnumber',
  callNumberPrefix: 'additem_callnumberprefix',
};

function Form({ form, disabled }) {
  const [values, setValues] = useState(FORMS[form]);
  window.saved = () => values.callNumber ?? values['records[0].content'];
  const control = ([name, value]) =>
    h(name.endsWith('tag') ? 'input' : 'textarea', {
      key: name,
      id: IDS[name],
      name,
      value,
      disabled,
      onChange: ({ target }) => setValues({ ...values, [name]: target.value }),
    });
  // The primary contributor's button has no name or state: only its style and its wording differ.
  const row = (entry) => {
    const isPrimary = entry[0] === 'contributors[1].name';
    const button = h(
      'button',
      {
        type: 'button',
        'data-testid': 'primaryToggleButton',
        className: `button---a1 ${isPrimary ? 'primary' : 'default'}---b2`,
      },
      isPrimary ? 'Primario' : 'Hacer primaria',
    );
    return h(
      'div',
      { key: entry[0] },
      h('div', null, control(entry)),
      entry[0].startsWith('contributors') && h('div', null, button),
    );
  };
  return h(
    'form',
    { id: 'records[0].tag' in values ? 'quick-marc-editor-rows' : undefined },
    Object.entries(values).map(row),
  );
}

// `localStorage` keeps the tenant of the sign-in, and the session that of the present affiliation.
window.signIn = async ({ gateway, tenant, isCalled }) => {
  localStorage.tenant = JSON.stringify({ tenantId: 'central' });
  localStorage.folio_config = JSON.stringify({ gatewayUrl: gateway });
  await new Promise((resolve) => {
    const opening = indexedDB.open('localforage');
    opening.onupgradeneeded = () => opening.result.createObjectStore('keyvaluepairs');
    opening.onsuccess = () => {
      const store = opening.result.transaction('keyvaluepairs', 'readwrite').objectStore('keyvaluepairs');
      store.put({ tenant }, 'okapiSess').onsuccess = resolve;
    };
  });
  // By now a real page has made more requests than the browser keeps.
  performance.setResourceTimingBufferSize(0);
  const call = { credentials: 'include', headers: { 'X-Okapi-Tenant': tenant } };
  if (isCalled) await (await fetch(`${gateway}/inventory/instances/aa-1`, call)).text();
};

const root = createRoot(document.body.appendChild(document.createElement('div')));
window.go = (path, form, disabled) => {
  history.pushState(null, '', path);
  root.render(form ? h(Form, { key: path, form, disabled }) : null);
};
