name: STORE FACILITY LIST EXTENDED
operation: store_facility_list_extended
rule: >-
  Bits 56-63 of register 0 give the doublewords of the operand, less one. As much of the facility list as fits
  is stored, and those bits get the doublewords of the whole list, less one.
cc: {0: whole list stored, 3: list cut short}
allowances: [facility-list]
restricted: [always]
instructions:
  STFLE: {opcode: B2B0, format: S, facility: stfle,
          operands: [S2 out mem u64*GR0 aligned, GR0 inout gr u32 reserved=0xFFFFFF00]}
examples:
  - {insn: STFLE, in: [7], cc: 0}
  - {insn: STFLE, in: [0], address: 0x30004, then: {pic: 6}}
