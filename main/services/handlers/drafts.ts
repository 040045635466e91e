import * as v from 'valibot';
import type { HostCalls } from '../../../renderer/contract/host';
import type { Drafts } from '../documents/drafts';
import { DRAFT_FIELDS } from '../store/draft-format';
import { handler, type Handlers } from './handler';

const DRAFT = v.object({ ...DRAFT_FIELDS, page: v.optional(v.string()), revision: v.optional(v.string()) });

export function draftHandlers(drafts: Drafts): Handlers<Pick<HostCalls, `${'save' | 'take' | 'discard'}Draft`>> {
  return {
    saveDraft: handler(DRAFT, (draft) => drafts.save(draft)),
    takeDraft: handler(v.object({ page: v.string(), revision: v.string() }), ({ page, revision }) =>
      drafts.take(page, revision),
    ),
    discardDraft: handler(v.string(), (revision) => drafts.discard(revision).then(() => null)),
  };
}
