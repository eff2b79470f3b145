name: LOAD FPC and SET FPC
operation: set_fpc
rule: >-
  The operand replaces the floating-point-control register.
family: bfp
exceptions:
  - {pic: 0x06, check: fpc-fields, ending: suppressed, when: the BFP rounding mode would be 4 or 5 or 6}
restricted: [constrained, without-f]
instructions:
  LFPC: {opcode: B29D, format: S, facility: base,
         operands: [FPC out fpc u32, S2 in mem u32 invalid=0x03030088 later=0x04040074]}
  SFPC: {opcode: B384, format: RRE, facility: base,
         operands: [FPC out fpc u32, R1 in gr u32 invalid=0x03030088 later=0x04040074]}
examples:
  - {insn: LFPC, in: [0xF8000003], then: {fpc: 0xF8000003}}
  - {insn: LFPC, in: [0x01000000], then: {pic: 6}}
