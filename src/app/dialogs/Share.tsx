import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { save } from '../work/files.js';
import { Modal } from './Modal.js';

/** Many mail and chat programs cut or break a link that is longer. */
const SAFE_LINK_LENGTH = 2000;

export function Share({ link }: { link: string }): VNode {
  const [outcome, setOutcome] = useState('');
  const long = link.length > SAFE_LINK_LENGTH;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser would not copy it. Select the link and copy it yourself.');
    }
  }
  return (
    <Modal title="Share this scenario">
      <div class="stack">
        <p>
          The link holds the whole scenario, with the models, assurance, cut step and design that
          you chose, and nothing is sent to a server. It opens wherever this address of the app can
          be reached; for anyone else, send the saved file.
        </p>
        <input
          type="text"
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        {long && (
          <p class="message" role="alert">
            This link has {link.length.toLocaleString('en')} characters. Mail and chat programs may
            cut one of more than {SAFE_LINK_LENGTH.toLocaleString('en')}, and then it will not open.
            It is safer to send the file.
          </p>
        )}
        <div class="choices">
          <button type="button" class="primary" onClick={copy}>
            Copy the link
          </button>
          {long && (
            <button type="button" onClick={save}>
              Save the file
            </button>
          )}
          <span role="status">{outcome}</span>
        </div>
      </div>
    </Modal>
  );
}
