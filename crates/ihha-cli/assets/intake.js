import { find } from './dom.js';

/**
 * Listens for every way in which a list arrives: chosen, dropped, pasted or typed.
 * @param {(file: File) => void} take
 */
export function listenForLists(take) {
  const chooser = find(document, '#file', HTMLInputElement);
  find(document, '#choose-file', HTMLElement).addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () => {
    if (chooser.files?.length) take(chooser.files[0]);
    chooser.value = '';
  });

  /** @type {(event: DragEvent, isOver: boolean) => File | undefined} */
  const drag = (event, isOver) => {
    if (!event.dataTransfer?.types.includes('Files')) return undefined;
    event.preventDefault();
    document.body.classList.toggle('is-dropping', isOver);
    return event.dataTransfer.files[0];
  };
  document.addEventListener('dragover', (event) => drag(event, true));
  document.addEventListener('dragleave', (event) => drag(event, false));
  document.addEventListener('drop', (event) => {
    const file = drag(event, false);
    if (file) take(file);
  });

  const box = find(document, '#pasted', HTMLTextAreaElement);
  const takeText = () => take(new File([box.value], ''));
  find(document, '#read-text', HTMLElement).addEventListener('click', takeText);
  box.addEventListener('input', (event) => {
    if (event instanceof InputEvent && event.inputType === 'insertFromPaste') takeText();
  });
  // While there is no list, a paste anywhere outside a field is meant for the box.
  document.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    const isInField = event.target === box || event.target instanceof HTMLInputElement;
    if (!text || isInField || !box.offsetParent) return;
    box.value = text;
    takeText();
  });
}
