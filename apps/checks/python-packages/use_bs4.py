from bs4 import BeautifulSoup

soup = BeautifulSoup("<ul id=a><li class='x y'>fig &amp; <b>pear</b></li><li><a href=/k>kiwi</a><!-- c --></ul>", "html.parser")
print([item.get_text() for item in soup.find_all("li")], soup.select_one("li:nth-child(2) > a")["href"], soup.li["class"])
soup.b.replace_with("plum")
print(soup.prettify())
