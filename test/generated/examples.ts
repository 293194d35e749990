/**
 * Scenarios that run every time. To keep one that has failed, paste its counterexample here under a name.
 *
 * An action's numbers pick from `ACTIONS` and `EDITS` as they are now, so a new variant goes at the end of its list.
 */
// prettier-ignore
export const EXAMPLES = {
  "an inline compute mounts under an owner that reads formState":
    {"form":{"fields":[{"kind":"enum"},{"kind":"number","compute":0}],"reads":"isDirty"},"actions":[]},
  "a computed value counts a hidden field's default":
    {"form":{"fields":[{"kind":"upload"},{"kind":"text","wrapper":"default","when":5},{"kind":"number","compute":5}]},"actions":[]},
  "a computed value follows rows that are shown again":
    {"form":{"fields":[{"kind":"number"},{"kind":"section","fields":[{"kind":"list","rowsWhen":1,"fields":[{"kind":"tags"}]},{"kind":"number","compute":4}]}]},"actions":[["edit",3,5]]},
  "a condition on a blank that has a default is the same on the server":
    {"form":{"fields":[{"kind":"number","wrapper":"default"},{"kind":"tags","when":3}]},"actions":[["edit",3,5]]},
  "an onEdit that caps its own number keeps the decimal point":
    {"form":{"fields":[{"kind":"number","cap":true}]},"actions":[["edit",0,1]]},
  "a slow onEdit does not replace what was typed since":
    {"form":{"fields":[{"kind":"text"},{"kind":"enum","onEdit":{"to":0,"async":true}}]},"actions":[["edit",1,0],["edit",0,0]]},
  "a slow onEdit does not replace a newer one's value":
    {"form":{"fields":[{"kind":"number","onEdit":{"to":0,"async":true}},{"kind":"text"}]},"actions":[["edit",0,2],["settle",1,0]]},
  "a slow onEdit does not write into the next record":
    {"form":{"fields":[{"kind":"enum","onEdit":{"to":0,"async":true}},{"kind":"text"}],"draft":"sync"},"actions":[["edit",0,0],["open",0,0]]},
  "an autosave waits for a slow onEdit":
    {"form":{"fields":[{"kind":"enum","onEdit":{"to":0,"async":true}},{"kind":"text"}],"autosave":"alone"},"actions":[["edit",0,0],["wait",0,0]]},
  "a slow onEdit does not bring a removed section back":
    {"form":{"fields":[{"kind":"section","fields":[{"kind":"number"}]},{"kind":"number","onEdit":{"to":0,"async":true}}]},"actions":[["edit",1,0],["section",0,0]]},
  "a late upload does not bring a removed section back":
    {"form":{"fields":[{"kind":"section","fields":[{"kind":"upload"}]}]},"actions":[["edit",0,0],["section",0,0]]},
  "a submit waits for a file that is picked while it validates":
    {"form":{"fields":[{"kind":"upload"}],"refine":{"reads":"field","of":0,"async":true}},"actions":[["submit",0,0],["edit",0,0],["settle",0,0]]},
  "a slow autosave does not land over a later submit":
    {"form":{"fields":[{"kind":"text"}],"autosave":"withSubmit"},"actions":[["edit",0,0],["wait",0,0],["edit",0,0],["submit",0,0],["settle",1,0],["settle",0,0]]},
  "a slow submit does not land over a later autosave":
    {"form":{"fields":[{"kind":"text"}],"autosave":"withSubmit"},"actions":[["submit",0,0],["edit",0,0],["wait",0,0],["settle",1,0]]},
  "another draft.key flushes the pending autosave":
    {"form":{"fields":[{"kind":"enum"}],"draft":"sync","autosave":"alone"},"actions":[["edit",0,0],["open",0,0]]},
  "an unmount tries a failed autosave once more":
    {"form":{"fields":[{"kind":"text"}],"autosave":"alone"},"actions":[["edit",0,0],["wait",0,0],["settle",0,9],["unmount",0,0]]},
  "one record's success leaves the next record's draft":
    {"form":{"fields":[{"kind":"text"}],"draft":"async"},"actions":[["edit",0,0],["settleAll",0,0],["open",0,0],["settleAll",0,0],["submit",0,0],["settle",0,0],["open",1,0],["settle",0,0]]},
  "another draft.key loads its own options":
    {"form":{"fields":[{"kind":"choice","options":{"on":0,"async":true}}],"draft":"sync"},"actions":[["open",0,0]]},
  "an error whose path is in an absent section shows":
    {"form":{"fields":[{"kind":"section","blank":true,"fields":[{"kind":"number"}]}],"refine":{"reads":"required","of":0,"path":1}},"actions":[]},
  "an error in an absent section outlasts a render of the owner":
    {"form":{"fields":[{"kind":"list","refine":{"reads":"required","path":1,"async":true},"fields":[{"kind":"section","blank":true,"fields":[{"kind":"boolean"}]}]}],"reads":"isSubmitting"},"actions":[]},
  "an error whose path is hidden shows":
    {"form":{"fields":[{"kind":"upload"},{"kind":"list","when":3,"fields":[{"kind":"boolean"},{"kind":"text"}]}],"refine":{"reads":"required","of":0,"path":6}},"actions":[]},
  "a refinement that uses structuredClone does not hold Next":
    {"form":{"fields":[{"kind":"section","refine":{"reads":"clone","of":0},"fields":[{"kind":"number"}]},{"kind":"text"}],"steps":{"count":2}},"actions":[]},
  "a refinement on the server reads a hidden field's default":
    {"form":{"fields":[{"kind":"section","refine":{"reads":"required","of":0,"path":1},"fields":[{"kind":"text"},{"kind":"text","wrapper":"default","when":1}]}]},"actions":[]},
  "a submit that waits in the queue still goes out after an unmount":
    {"form":{"fields":[{"kind":"upload"},{"kind":"text"}],"autosave":"withSubmit"},"actions":[["edit",1,0],["wait",0,0],["submit",0,0],["edit",0,0],["unmount",0,0]]},
  "a submit that goes out after an unmount does not pass for the edits made since":
    {"form":{"fields":[{"kind":"list","fields":[{"kind":"text"}]}],"autosave":"withSubmit"},"actions":[["edit",0,0],["wait",0,0],["submit",0,0],["edit",0,0],["unmount",0,0]]},
  "a form that is left before its draft is read saves the draft with its edits":
    {"form":{"fields":[{"kind":"section","fields":[{"kind":"list","refine":{"reads":"field","of":0,"async":true},"fields":[{"kind":"number","compute":0}]},{"kind":"list","fields":[{"kind":"text","when":0}]}]},{"kind":"number","compute":0}],"draft":"async","autosave":"withSubmit"},"actions":[["edit",0,0],["open",11,0],["edit",0,0],["edit",0,0],["wait",0,0],["edit",0,0],["edit",0,1],["edit",5,0]]},
  "a second placement keeps a field sensitive":
    {"form":{"fields":[{"kind":"text","sensitive":true,"placedTwice":true}],"props":true,"draft":"sync"},"actions":[["edit",0,0]]},
  "a form that unmounts during a submit stops warning on leaving":
    {"form":{"fields":[{"kind":"text"}],"warnOnLeave":true},"actions":[["submit",0,0],["edit",0,0],["open",2,0]]},
  "a form that is left while its draft is read stops warning on leaving":
    {"form":{"fields":[{"kind":"number"}],"draft":"async","warnOnLeave":true},"actions":[["edit",0,0],["open",0,11],["settle",0,10],["unmount",0,0]]},
};
