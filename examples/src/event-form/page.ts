import { type FormField, type FormState, formFields } from '@paramcast/core/forms';
import { html } from 'hono/html';
import { EventForm } from './schema.js';

// Hono's `html` template escapes every value. Any template engine that escapes would work.

type Html = ReturnType<typeof html>;

const STYLE = html`<style>
  body { font: 16px/1.4 system-ui, sans-serif; max-width: 40rem; margin: 1.5rem auto }
  p { margin: .5rem 0 } label span { display: inline-block; width: 6rem; vertical-align: top }
  fieldset { margin: .75rem 0; border: 1px solid #bbb } .row { display: flex; gap: 1rem } .row span { width: 3rem }
  .error { display: block; color: #b00020 } [aria-invalid=true] { border: 2px solid #b00020 }
</style>`;

const errorsOf = ({ name, errors }: FormField): Html =>
  html`<small class="error" id="error-${name}">${errors.join('. ')}</small>`;

function attributesOf({ name, errors, attributes }: FormField, hasType = true): Html {
  const given = Object.entries(attributes).filter(([key]) => hasType || key !== 'type');
  const rendered = given.map(([key, value]) => (value === true ? html` ${key}` : html` ${key}="${value}"`));
  return html`name="${name}" aria-describedby="error-${name}" aria-invalid="${errors.length > 0 ? 'true' : 'false'}"${rendered}`;
}

const labelled = (label: string, field: FormField, control: Html): Html =>
  html`<p><label><span>${label}</span> ${control}</label>${errorsOf(field)}</p>`;

const input = (label: string, field: FormField): Html =>
  labelled(label, field, html`<input ${attributesOf(field)} value="${field.value}">`);

const checkbox = (label: string, field: FormField): Html =>
  labelled(label, field, html`<input ${attributesOf(field)} ${field.checked && 'checked'}>`);

// A browser drops the first line end of a textarea.
const textarea = (label: string, field: FormField): Html =>
  labelled(label, field, html`<textarea ${attributesOf(field, false)}>\n${field.value}</textarea>`);

function select(label: string, field: FormField): Html {
  const options = field.options.map(
    (text) => html`<option ${field.values.includes(text) && 'selected'}>${text}</option>`,
  );
  return labelled(label, field, html`<select ${attributesOf(field, false)}>${options}</select>`);
}

/** Renders the form: blank, with a stored event, or with what was sent. A urlencoded form cannot upload a file. */
export function page(state: FormState, isMultipart: boolean): string {
  const field = formFields(EventForm, state);
  const { indexes } = field('tickets');
  const last = indexes.at(-1) ?? -1;
  const hasSpareRow = last >= 0 && ['name', 'price'].every((key) => !field(`tickets[${last}][${key}]`).value);
  const rows = (hasSpareRow ? indexes : [...indexes, last + 1]).map(
    (index) => html`<div class="row">
      ${input('Name', field(`tickets[${index}][name]`))} ${input('Price', field(`tickets[${index}][price]`))}
    </div>`,
  );
  return String(html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Event</title>
${STYLE}
<h1>Event</h1>
<form method="post" enctype="${isMultipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded'}">
  ${errorsOf(field(''))}
  ${input('Title', field('title'))}
  ${textarea('About', field('about'))}
  ${select('Kind', field('kind'))}
  ${select('Topics', field('topics'))}
  ${checkbox('Public', field('isPublic'))}
  ${input('Starts', field('starts'))}
  ${input('Deadline', field('deadline'))}
  <fieldset><legend>Venue</legend>${input('City', field('venue[city]'))} ${input('Postcode', field('venue[zip]'))}</fieldset>
  <fieldset><legend>Tickets</legend>${rows} ${errorsOf(field('tickets'))}</fieldset>
  ${isMultipart && input('Poster', field('poster'))}
  <button>Save</button>
</form>`);
}
