name: EXECUTE
operation: execute
rule: >-
  The instruction at the second-operand address is run, with its second byte ORed with the first operand
  unless R1 is zero. Storage keeps the original. Links, the next address and the instruction length are those
  of EXECUTE; relative addresses count from the target.
changes: [anything]
exceptions:
  - {pic: 0x03, ending: suppressed, when: the target is itself an EXECUTE}
  - {pic: 0x01, ending: suppressed, when: the target has no valid opcode}
  - {pic: 0x05, ending: suppressed, when: the target is not in the configuration, replaces: true}
restricted: [constrained]
instructions:
  EX:   {opcode: 44, format: RX-a, facility: base, operands: [R1 in gr u8, S2 in instruction aligned=2]}
  EXRL: {opcode: C60, format: RIL-b, facility: execute-ext, operands: [R1 in gr u8, RI2 in instruction]}
examples:
  - {insn: EX, in: [0x79, 0x180000000000], given: {r7: 0, r9: 5}, then: {r7: 5, ia: 0x20004}}
  - {insn: EXRL, in: [0, 0x440000000000], then: {pic: 3, ilc: 6, ia: 0x20006}}
