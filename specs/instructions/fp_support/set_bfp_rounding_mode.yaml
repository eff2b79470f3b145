name: SET BFP ROUNDING MODE
operation: set_bfp_rounding_mode
rule: >-
  The rightmost two or eight bits of the address become the three-bit mode.
family: bfp
exceptions:
  - {pic: 0x06, check: fpc-fields, ending: suppressed, when: the BFP rounding mode would be 4 or 5 or 6, except: [SRNM]}
restricted: [constrained, without-f]
instructions:
  SRNM:  {opcode: B299, format: S, facility: base,
          operands: [S2 in code u2, FPC inout fpc u32 reserved=0x03030088 later=0x04040074]}
  SRNMB: {opcode: B2B8, format: S, facility: fp-ext,
          operands: [S2 in code u8 invalid=0xF8, FPC inout fpc u32 reserved=0x03030088 later=0x04040074]}
examples:
  - {insn: SRNM, in: [2, 0x80000007], then: {fpc: 0x80000002}}
