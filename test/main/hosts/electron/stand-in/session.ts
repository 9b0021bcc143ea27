import assert from 'node:assert/strict';

/** `session` and `protocol`. Left as it comes, a session grants and fetches anything. */
export function sessionModules(afterReady, isReady) {
  const partitions = new Map();
  let privileged;

  function createSession(partition) {
    const schemes = new Map();
    let screen = (_details, decide) => decide({});
    const session = {
      partition,
      spellChecker: true,
      /** These are downloaded whether or not the spellchecker is on. */
      dictionaries: ['en-US'],
      isFlushed: false,
      requestPermission: (_contents, _permission, grant) => grant(true),
      checkPermission: () => true,
      setSpellCheckerEnabled: (enabled) => (session.spellChecker = enabled),
      setSpellCheckerLanguages: (languages) => (session.dictionaries = languages),
      setPermissionRequestHandler: (handler) => (session.requestPermission = handler),
      setPermissionCheckHandler: (handler) => (session.checkPermission = handler),
      flushStorageData: () => (session.isFlushed = true),
      webRequest: { onBeforeRequest: (listener) => (screen = listener) },
      protocol: {
        handle(scheme, handler) {
          const { privileges } = privileged.find((entry) => entry.scheme === scheme);
          assert(privileges.standard, 'Relative addresses and storage need a standard scheme');
          assert(!schemes.has(`${scheme}:`), 'A scheme has one handler');
          schemes.set(`${scheme}:`, handler);
        },
      },
      /** Nothing is ever fetched from outside: a request that is let through is an error. */
      async fetchAsPage(url) {
        const { cancel } = await new Promise((decide) => screen({ url: url.href }, decide));
        if (cancel) throw new Error('ERR_BLOCKED_BY_CLIENT');
        assert(schemes.has(url.protocol), `The request for ${url} was let through`);
        return schemes.get(url.protocol)(new Request(url));
      },
    };
    return session;
  }

  function fromPartition(partition) {
    afterReady('A session');
    if (!partitions.has(partition)) partitions.set(partition, createSession(partition));
    return partitions.get(partition);
  }

  return {
    session: {
      fromPartition,
      get defaultSession() {
        return fromPartition('');
      },
    },
    protocol: {
      registerSchemesAsPrivileged(schemes) {
        assert(!isReady() && !privileged, 'Schemes are registered once, before ready');
        privileged = schemes;
      },
    },
  };
}
