"""A reader of the byte format written from docs/format.md alone, to hold the document and the product together."""

import io
import ipaddress
import math
import struct
import uuid

import xxhash

HEADER = struct.Struct("<4sHQ BBBBBBHIII qddQddd 4Q")
FIELDS = """magic version checksum key_type bucket_size search flags halvings shift max_steps base_buckets entries
    countdown seed stop_probability guard updates variance_bound typical_weight cutoff s0 s1 s2 s3""".split()  # noqa: SIM905
MASK = 2**64 - 1


def resealed(data):
    return data[:6] + struct.pack("<Q", xxhash.xxh3_64_intdigest(data[14:])) + data[14:]


def initial_state(seed):
    """SplitMix64."""
    words = []
    for _ in range(4):
        seed = (seed + 0x9E3779B97F4A7C15) & MASK
        word = (seed ^ seed >> 30) * 0xBF58476D1CE4E5B9 & MASK
        word = (word ^ word >> 27) * 0x94D049BB133111EB & MASK
        words.append(word ^ word >> 31)
    return words


def next_state(state):
    """One step of xoshiro256++."""
    s0, s1, s2, s3 = state
    s2, s3, shifted = s2 ^ s0, s3 ^ s1, s1 << 17 & MASK
    return [s0 ^ s3, s1 ^ s2, s2 ^ shifted, (s3 << 45 | s3 >> 19) & MASK]


def hash_of(key, header):
    return xxhash.xxh3_64_intdigest(key, header["seed"] & MASK) >> 32


def homes(key, header):
    base, hashed = header["base_buckets"], hash_of(key, header)
    first = hashed * base >> 32
    second = (first + 1 + ((hashed * 0x9E3779B1 % 2**32) * (base - 1) >> 32)) % base
    return first >> header["shift"], second >> header["shift"]


def cells_per_bucket(header):
    width = header["bucket_size"]
    return width // 2 if header["base_buckets"] * width > 2**23 else width


def cell_of(key, header):
    return hash_of(key, header) * header["base_buckets"] * cells_per_bucket(header) >> 32 >> header["shift"]


def read_varint(file):
    first = file.read(1)
    if first == b"\0":
        return int.from_bytes(file.read(8), "little")
    length = (first[0] & -first[0]).bit_length()
    return int.from_bytes(first + file.read(length - 1), "little") >> length


def unzigzag(code):
    return code >> 1 ^ -(code & 1)


def high_half(bits):
    return struct.unpack("<d", struct.pack("<Q", bits << 32))[0]


def read_bound(file):
    first = file.read(1)
    tag = first[0] & 7
    number = int.from_bytes(first + file.read({0: 0, 2: 1, 6: 1, 4: 2}.get(tag, 3)), "little")
    if tag & 1:
        return high_half(number >> 1)
    if tag == 6:
        return high_half((number >> 3 << 13) + 0x3EF00000)
    return math.inf if number == 0xF8 else number >> 3


def read_key(file, key_type, version):
    """Returns the bytes that are hashed, and the key as PostgreSQL prints it."""
    match key_type:
        case 1:
            key = file.read(8) if version == 1 else struct.pack("<q", unzigzag(read_varint(file)))
            return key, str(int.from_bytes(key, "little", signed=True))
        case 2:
            key = file.read(int.from_bytes(file.read(2), "little") if version == 1 else read_varint(file))
            return key, key.decode()
        case 3:
            key = file.read(16)
            return key, str(uuid.UUID(bytes=key))
        case 4:
            family, prefix = file.read(2)
            address = file.read({4: 4, 6: 16}[family])
            suffix = f"/{prefix}" if prefix < 8 * len(address) else ""
            return bytes([family, prefix]) + address, f"{ipaddress.ip_address(address)}{suffix}"


def read_float(file):
    return struct.unpack("<d", file.read(8))[0]


def read_header(file):
    header = dict(zip(FIELDS, HEADER.unpack(file.read(HEADER.size)), strict=True))
    if header["version"] == 1:
        return {**header, "flags": 15 * header["flags"], "absent_bound": math.inf if header["flags"] else 0}
    total, bound = struct.unpack("<dI", file.read(12))
    return {**header, "total": total, "absent_bound": high_half(bound)}


def read_numbers(file, version, marks):
    """Returns value, unbiased and error."""
    inexact, inflated, unpacked = marks if version > 1 else (not marks[0], marks[1], True)
    if unpacked:
        value = read_float(file)
        unbiased = read_float(file) if inflated else value
    else:
        value = unzigzag(read_varint(file))
        unbiased = value + unzigzag(read_varint(file)) if inflated else value
    return value, unbiased, 0 if not inexact else math.inf if version == 1 else read_bound(file)


def bounds(header, value, error, unbiased=0):
    """Returns value, low and high as a query gives them."""
    flags = header["flags"]
    shown = 0 if value < 0 and error > 0 and not flags & 8 else value
    low, high = value - error if flags & 4 else value, max(shown, value + error if flags & 2 else value)
    is_guess = value == 0 and math.copysign(1, value) < 0
    return min(max(unbiased, low), high) if is_guess else shown, low, high


def read_sketch(file):
    """Returns the header, the entries as (key, value, low, high, unbiased, exact), and the cells."""
    header = read_header(file)
    version, width = header["version"], header["bucket_size"]
    buckets = (header["base_buckets"] - 1 >> header["shift"]) + 1
    per_group, masks_each = (8, 3) if version == 1 else (-(-16 // width), 4)
    ends = [end for (end,) in struct.iter_unpack("<I", file.read(-(-buckets // per_group) * 4))]
    start, entries, cells = file.tell(), [], []
    for first, end in zip(range(0, buckets, per_group), ends, strict=True):
        group = range(first, min(first + per_group, buckets))
        for bucket in group:
            masks = int.from_bytes(file.read(-(-masks_each * width // 8)), "little")
            for slot in (slot for slot in range(width) if masks >> slot & 1):
                hashed, key = read_key(file, header["key_type"], version)
                assert bucket in homes(hashed, header)
                value, unbiased, error = read_numbers(file, version, [masks >> n * width + slot & 1 for n in (1, 2, 3)])
                entries.append((key, *bounds(header, value, error, unbiased), unbiased, error == 0))
        if version > 1 and header["flags"] & 1:
            cells += [read_bound(file) for _ in range(len(group) * cells_per_bucket(header))]
        assert file.tell() - start == end
    assert file.read() == b""
    return header, entries, cells


def read_batch(file):
    """Returns the updates as (key, op, value)."""
    _, version, _, key_type, count = struct.unpack("<4sHQBI", file.read(19))
    updates = []
    for _ in range(count):
        head = file.read(1)[0] | 2 if version == 1 else None
        key = read_key(file, key_type, version)[1]
        head = head or read_varint(file)
        updates.append((key, ["incr", "set"][head & 1], read_float(file) if head & 2 else unzigzag(head >> 2)))
    assert file.read() == b""
    return updates


def read_time(file, origin):
    code = read_varint(file)
    return origin + unzigzag(code - 1) if code else None


def read_gauge(file):
    """Returns expire, newest, and the entries as (key, value, set, last, flags), the dead ones too."""
    magic, version, _, length = struct.unpack("<4sHQI", file.read(18))
    assert (magic, version) == (b"CB4G", 3)
    _, held, cells = read_sketch(io.BytesIO(file.read(length)))
    expire, newest = read_varint(file) or None, read_time(file, 0)
    _, older, *_ = [read_time(file, newest) for _ in range(6)]
    _, marks, entries = read_varint(file), read_varint(file), []
    for key, value, *_ in held:
        head = read_varint(file)
        last, code = newest - (head >> 1), read_varint(file) if head & 1 else None
        entries.append((key, value, None if code == 0 else last + unzigzag((code or 0) >> 3), last, (code or 0) & 7))
    for _ in cells if older is not None else []:
        read_bound(file)
    for _ in range(marks):
        _ = read_time(file, newest), read_time(file, newest), file.read(4), read_bound(file)
    for _ in range(read_varint(file)):
        _ = file.read(4), read_time(file, newest)
    assert file.read() == b""
    return expire, newest, entries
