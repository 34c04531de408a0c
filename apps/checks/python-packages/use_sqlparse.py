import sqlparse

SQL = "select a, count(*) n from fruit f join shop s on f.id = s.id where cost > 1.5 group by a; -- why\ndrop table t"
print(sqlparse.format(SQL, reindent=True, keyword_case="upper"), [part.get_type() for part in sqlparse.parse(SQL)])
